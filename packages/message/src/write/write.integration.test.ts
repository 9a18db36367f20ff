// The same tests, with their full numbers of runs.
import './write.test.js';
