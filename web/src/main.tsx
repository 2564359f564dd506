// Starts the page. state.ts is where to read on; ui/ shows that state, and project/ changes it.

import { effect } from "@preact/signals";
import { render } from "preact";

import { reasonOf } from "./engine/client";
import { isUnsaved, savesUnderWay, start } from "./state";
import { App } from "./ui/App";
import { startFailure } from "./ui/view";
import { pageLanguage, say } from "./words";

start().catch((thrown: unknown) => (startFailure.value = reasonOf(thrown)));

effect(() => {
  document.documentElement.lang = pageLanguage.value;
  document.title = `agendum: ${say("page.tagline")}`;
});

addEventListener("beforeunload", (event) => {
  if (isUnsaved.value || savesUnderWay.value > 0) event.preventDefault();
});

const root = document.getElementById("page");
if (root) {
  root.replaceChildren();
  render(<App />, root);
}
