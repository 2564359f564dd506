// Makes the engine's SVG quick to show. There each letter is a `use` of its outline, and a browser builds
// a tree of its own for every `use`: a full page has thousands. Here each line of text becomes one path.

/** As src/output/svg/text.rs writes them. What does not match, such as a coloured emoji, stays as it is. */
const GLYPH = /<path id="(g\d+)" d="([^"]*)"\/>\n/g;
const LINE = /<g (transform="[^"]*" fill="[^"]*")>((?:<use [^>]*>)+)<\/g>/g;
const USE = /<use xlink:href="#(g\d+)" x="(-?\d+)"(?: y="(-?\d+)")?\/>/g;

export function withJoinedGlyphs(svg: string): string {
  const glyphs = new Map<string, string>();
  for (const [, id = "", outline = ""] of svg.matchAll(GLYPH)) glyphs.set(id, relative(outline));
  let isEveryLineJoined = true;
  const joined = svg.replace(LINE, (whole, attributes: string, uses: string) => {
    let path = "";
    for (const [, id = "", x, y = "0"] of uses.matchAll(USE)) {
      const outline = glyphs.get(id);
      if (outline === undefined) {
        isEveryLineJoined = false;
        return whole;
      }
      path += `M${x} ${y}${outline}`;
    }
    return `<path ${attributes} d="${path}"/>`;
  });
  return isEveryLineJoined ? joined.replace(GLYPH, "") : joined;
}

/** With each point counted from the end of the step before, the outline can start anywhere. */
function relative(outline: string): string {
  let pen = [0, 0];
  let start = pen;
  return outline.replace(/([MLCZ])([^MLCZ]*)/g, (_, step: string, text: string) => {
    if (step === "Z") {
      pen = start;
      return "z";
    }
    // In thousandths of an em, so that whole numbers are exact enough.
    const numbers = text.split(" ").map((number) => Math.round(Number(number)));
    const steps = numbers.map((number, place) => number - (pen[place % 2] ?? 0));
    pen = numbers.slice(-2);
    if (step === "M") start = pen;
    return step.toLowerCase() + steps.join(" ");
  });
}
