import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const server = `http://127.0.0.1:${process.env.PORT ?? 4000}`;

export default defineConfig({
  root: import.meta.dirname,
  // The files find each other under any sub-path. The server completes the addresses in index.html.
  base: './',
  plugins: [react()],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // The API explorer's editor is this large, and only its own page loads it.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    // GraphiQL is full of directives for the React compiler, which mean nothing in a bundle.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  worker: { format: 'es' },
  // Pre-bundling cannot follow the worker imports of these.
  optimizeDeps: { exclude: ['graphiql/setup-workers/vite', '@graphiql/react/setup-workers/vite'] },
  server: { proxy: { '/graphql': server, '/export': server, '/session': server } },
});
