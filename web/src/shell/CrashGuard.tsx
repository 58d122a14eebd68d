import { Component, type ReactNode } from 'react';
import { Notice } from '../ui/Notice';

/** Keeps the menu alive when a page fails, as one does when an upgrade has replaced the file that it loads from. */
export class CrashGuard extends Component<{ children: ReactNode }> {
  state = { crashed: false };

  static getDerivedStateFromError = () => ({ crashed: true });

  render() {
    if (!this.state.crashed) return this.props.children;
    return (
      <Notice tone="bad" action={<button onClick={() => location.reload()}>Reload</button>}>
        This page could not be shown.
      </Notice>
    );
  }
}
