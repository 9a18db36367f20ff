// The same tests, with their full numbers of runs.
import './datetime.test.js';
