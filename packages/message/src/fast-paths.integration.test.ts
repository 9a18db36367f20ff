// The same tests, with their full numbers of runs.
import './fast-paths.test.js';
