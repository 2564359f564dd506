import { join } from "node:path";
import { fileURLToPath } from "node:url";

export function inWeb(...parts: string[]): string {
  return join(fileURLToPath(new URL("..", import.meta.url)), ...parts);
}

export function packageFile(name: string, path: string): string {
  return inWeb("node_modules", name, path);
}
