#!/usr/bin/env node
import { run } from './program.js';

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`error: The output could not be written: ${error.message}`);
  process.exit(Number(error.code !== 'EPIPE'));
});
process.exitCode = await run(process.argv);
