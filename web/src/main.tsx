import '@fontsource-variable/fraunces';
import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { watchSignInLinks } from './session/key';
import { App } from './shell/App';
import { applyTheme } from './shell/theme';
import './styles/index.css';

watchSignInLinks();
applyTheme();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    {/* Filters are controlled by the URL, and a transition would let them lag behind the keyboard. */}
    <BrowserRouter useTransitions={false}>
      <App />
    </BrowserRouter>
  </StrictMode>,
);
