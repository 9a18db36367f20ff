// The same tests, with their full numbers of runs.
import './fast-path.test.js';
