// The types of imports that Vite resolves: style sheets, and the address of a worker.
/// <reference types="vitepress/client" />
