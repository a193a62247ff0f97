import fc from 'fast-check';

fc.configureGlobal({ seed: 4099, numRuns: 100 });
