// The same tests, with their full numbers of runs.
import './mailauth.test.js';
