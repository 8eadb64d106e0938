import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const usualPlaces = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** CHROMIUM_PATH, else an installed browser, else the one from npm, which runs on Linux x64. */
async function findChromium() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => commands.map((name) => join(folder, name)));
  const installed = process.env.CHROMIUM_PATH ?? [...onPath, ...usualPlaces].find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform !== "linux" || process.arch !== "x64") return null;
  // A bare machine lacks the libraries and fonts that Chromium needs. The package brings them if it believes
  // that it is on AWS Lambda, and sets the variables that lead to them.
  const before = { ...process.env };
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const executablePath = await (await import("@sparticuz/chromium")).default.executablePath();
  const { LD_LIBRARY_PATH, FONTCONFIG_PATH } = process.env;
  for (const name of ["AWS_EXECUTION_ENV", "LD_LIBRARY_PATH", "FONTCONFIG_PATH"]) {
    if (before[name] === undefined) delete process.env[name];
    else process.env[name] = before[name];
  }
  const fonts = existsSync("/etc/fonts/fonts.conf") ? {} : { FONTCONFIG_PATH };
  return { executablePath, env: { LD_LIBRARY_PATH, ...fonts } };
}

/** Runs once before all tests, as two of them unpacking the browser at once would spoil it. */
export async function setup() {
  process.env.INTERVAL_DEA_CHROMIUM = JSON.stringify(await findChromium());
}

export async function launchChromium() {
  const found = JSON.parse(process.env.INTERVAL_DEA_CHROMIUM ?? "null") ?? (await findChromium());
  if (!found)
    throw new Error("The browser tests need Chrome or Chromium. Install one, or set CHROMIUM_PATH.");
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    ...found,
    env: { ...process.env, ...found.env },
    args: ["--disable-gpu", "--disable-quic"],
  });
}
