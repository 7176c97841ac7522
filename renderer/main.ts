import { mount } from 'svelte';
import App from './App.svelte';
import { app } from './app.svelte.ts';
import './styles/theme.css';
import './styles/elements.css';
import './styles/layout.css';
import { guardDoubleClicks } from './widgets/double-clicks.ts';

guardDoubleClicks();
await app.start();
mount(App, { target: document.body });
