import { h, render } from 'preact';
import { App } from '../../src/app.tsx';

const root = document.getElementById('app') as HTMLElement;
// Never from the query: a link could then send a merchant's key to another server.
const baseUrl = root.dataset.api ?? new URL('.', location.href).href;
render(h(App, { baseUrl }), root);
