// The one script of an exported HTML file. A file on disk can load no other, so this is its workers' script as well.

if (typeof document === 'undefined') void import('./spawn.ts').then(({ serve }) => serve(self.name));
else void import('./start.tsx').then(({ start }) => start());
