// Compiles the SIMD scan, and writes it as a module of bytes, which needs no file to be found or fetched.
import { writeFileSync } from "node:fs";
import compiler from "assemblyscript/asc";

const flags =
  "assembly/scan.ts --outFile scan.wasm -O3 --converge --runtime stub --enable simd --noAssert --importMemory --noExportMemory";
const { error, stderr } = await compiler.main(flags.split(" "), {
  writeFile: (_, bytes) =>
    writeFileSync("src/engine/pricing/scan-bytes.js", `export default new Uint8Array([${bytes.join()}]);\n`),
});
if (error) throw new Error(`${error.message}\n${stderr}`);
