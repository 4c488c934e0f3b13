import { Component, type ReactNode } from 'react';

interface Props {
  fallback: ReactNode;
  /** When this changes, failed children get another try. Unlike a `key`, it leaves working ones and their focus alone. */
  resetsOn?: string;
  onFailure?: (error: unknown) => void;
  children: ReactNode;
}

/** Shows the fallback once its children have failed to render. */
export class Boundary extends Component<Props> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onFailure?.(error);
  }

  override componentDidUpdate({ resetsOn }: Props, { hasFailed }: { hasFailed: boolean }) {
    if (hasFailed && resetsOn !== this.props.resetsOn) this.setState({ hasFailed: false });
  }

  override render() {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}
