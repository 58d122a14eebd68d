/**
 * How long a test waits for something that must happen. It only ends a test that hangs, so it leaves room for a machine
 * that is many times slower than usual. `expect.poll` has it by default, and no test sets a deadline of its own.
 */
export const PATIENCE_MS = 180_000;
