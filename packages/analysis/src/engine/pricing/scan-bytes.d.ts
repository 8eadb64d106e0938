/** The WebAssembly that the build makes from `assembly/scan.ts`. */
declare const bytes: Uint8Array<ArrayBuffer>;
export default bytes;
