import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../core/errors.ts';

interface BoundaryProps {
  /** Names the part in a sentence: "The lessons". */
  readonly part: string;
  /** Shown while it loads. */
  readonly meanwhile?: ReactNode;
  readonly children: ReactNode;
}

/** Waits for a part that loads on demand, and keeps its failure from taking the page with it. */
export class Boundary extends Component<BoundaryProps, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { cause: messageOf(error) };
  }

  override render() {
    if (this.state.cause === undefined)
      return <Suspense fallback={this.props.meanwhile}>{this.props.children}</Suspense>;
    return (
      <p className="callout error failure" role="alert">
        {this.props.part} could not be shown: {this.state.cause}{' '}
        <button type="button" className="button small" onClick={() => location.reload()}>
          Reload
        </button>
      </p>
    );
  }
}
