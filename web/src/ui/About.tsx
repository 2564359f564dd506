// What the page is, and the licences of what it holds.

import type { JSX } from "preact";

import { isSingleFile } from "../engine/client";
import { say } from "../words";
import { Dialog } from "./Dialog";

export function About(): JSX.Element {
  return (
    <Dialog title={say("about")}>
      <p>{say("about.what")}</p>
      {!isSingleFile() && (
        <p>
          <a href="agendum.html" download>
            {say("about.offline")}
          </a>
        </p>
      )}
      <details>
        <summary>{say("about.licences")}</summary>
        <pre lang="en">{NOTICES}</pre>
      </details>
    </Dialog>
  );
}
