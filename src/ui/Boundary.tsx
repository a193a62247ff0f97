import { Component, type ReactNode } from 'react';

/** Shows a fault in drawing the page, instead of a blank one. */
export class Boundary extends Component<{ children: ReactNode }, { message: string | null }> {
  override state: { message: string | null } = { message: null };

  static getDerivedStateFromError(error: Error): { message: string } {
    return { message: error.message };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <p className="waiting" role="alert">
        The page could not be drawn ({this.state.message}). Your settings are safe in the address bar.{' '}
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </p>
    );
  }
}
