import '@fontsource-variable/fraunces';
import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { watchCredentials } from './session/credential';
import { passKeyToNewTabs } from './session/new-tabs';
import { App } from './shell/App';
import { SUB_PATH } from './shell/sub-path';
import { applyTheme } from './shell/theme';
import './styles/index.css';

watchCredentials();
passKeyToNewTabs();
applyTheme();

// The routes depend on the role, and come later. Only this kind of router can hold up leaving an unsaved form.
const router = createBrowserRouter([{ path: '*', element: <App /> }], { basename: `${SUB_PATH}/` });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    {/* Filters are controlled by the URL, and a transition would let them lag behind the keyboard. */}
    <RouterProvider router={router} useTransitions={false} />
  </StrictMode>,
);
