// Bytes as text that can stand in a script element. Base64 would bring the single file to its limit of size.
//
// Four bytes are five digits, the highest first, and the last group is filled up with zeros.

const BASE = 85;
const ZERO = "(".charCodeAt(0);
/** `<` could end the element, so `~` stands in for it. */
const LESS_THAN = "<".charCodeAt(0);
const STAND_IN = "~".charCodeAt(0);

/** The text starts with the count of bytes and a space. */
export function toBase85(bytes: Uint8Array): string {
  const groupCount = Math.ceil(bytes.length / 4);
  const padded = new Uint8Array(groupCount * 4);
  padded.set(bytes);
  const groups = new DataView(padded.buffer);
  const codes = new Uint8Array(groupCount * 5);
  for (let group = 0; group < groupCount; group++) {
    let number = groups.getUint32(group * 4);
    for (let place = 4; place >= 0; place--) {
      const code = ZERO + (number % BASE);
      codes[group * 5 + place] = code === LESS_THAN ? STAND_IN : code;
      number = Math.floor(number / BASE);
    }
  }
  return `${bytes.length} ${new TextDecoder().decode(codes)}`;
}

export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const start = text.indexOf(" ") + 1;
  const byteCount = Number(text.slice(0, start));
  const groups = new DataView(new ArrayBuffer(Math.ceil(byteCount / 4) * 4));
  for (let group = 0; group * 4 < byteCount; group++) {
    let number = 0;
    for (let place = 0; place < 5; place++) {
      const code = text.charCodeAt(start + group * 5 + place);
      number = number * BASE + (code === STAND_IN ? LESS_THAN : code) - ZERO;
    }
    groups.setUint32(group * 4, number);
  }
  return new Uint8Array(groups.buffer, 0, byteCount);
}
