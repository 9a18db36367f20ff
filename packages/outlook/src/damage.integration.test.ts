// The same tests, with their full numbers of runs.
import './damage.test.js';
