// The same tests, with their full numbers of runs.
import './read-fast-path.test.js';
