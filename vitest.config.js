import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps,examples}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: ["test/support/chromium.ts"],
    setupFiles: ["test/support/seed.ts"],
    // Only a guard against hangs: no test asserts a speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
