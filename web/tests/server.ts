// A plain static host for web/dist. It serves it below a path, as many hosts would.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

import { inWeb } from "../tools/paths";

const FOLDER = "/tools/agendum/";

export async function serve() {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const name = pathname.slice(FOLDER.length) || "index.html";
    readFile(inWeb("dist", pathname.startsWith(FOLDER) ? name : "")).then(
      (bytes) =>
        response
          .writeHead(200, {
            "content-type": name.endsWith(".html") ? "text/html" : "application/octet-stream",
          })
          .end(bytes),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}` };
}
