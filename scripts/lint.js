// Checks the code against the linter's rules, and all files against the formatter's.
import { generate } from './steps/generate.js';
import { installIfStale } from './steps/install.js';
import { runTool } from './steps/run.js';

installIfStale();
generate();
runTool('eslint', 'eslint', ['--max-warnings', '0', '.']);
runTool('prettier', 'prettier', ['--check', '.']);
