import { render } from 'preact';
import { App } from './app';
import { takeKeyFromLink } from './session';

takeKeyFromLink();
addEventListener('hashchange', takeKeyFromLink);
render(<App />, document.body);
