import type { ColumnName, TableChoices, TableQuestion } from '../../formats/table-choices.ts';
import type { Instant } from '../../time/instant.ts';
import type { QuaternionStyle } from '../readings.ts';

export interface LogFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly choices: TableChoices;
}

/** How the reading of one file went. */
export interface FileOutcome {
  readonly summary?: string;
  readonly error?: string;
  /** For a table: what it cannot tell, and every choice as it stands. */
  readonly questions?: readonly TableQuestion[];
  readonly proposed?: TableChoices;
}

/** What a log may measure besides its attitude. */
export type Measure = 'rates' | 'sun' | 'nadir';

/** Three columns for each. An empty list asks for none, and `auto` for those that the header names. */
export type MeasureColumns = Readonly<Partial<Record<Measure, readonly ColumnName[] | 'auto'>>>;

export interface Measured {
  readonly names: readonly string[];
  /** Three a row, as written. NaN where one is missing. */
  readonly values: Float64Array;
}

/** A file's attitudes at its own rows. */
export interface AttitudeHistory {
  readonly name: string;
  readonly origin: Instant;
  /** From `origin`, ascending, with no repeats. */
  readonly timesS: Float64Array;
  /** Four a row, not normalized. With `stated`, scalar first and from its reference to the body. Otherwise as written. */
  readonly parts: Float64Array;
  /** The rows that follow a gap, ascending. Nothing is known between such a row and the one before. */
  readonly afterGaps: readonly number[];
  readonly stated?: {
    /** A frame of the world that came with it. */
    readonly reference: string;
    /** How the file wrote its quaternions. Angles and matrices count as scalar first, frame to body. */
    readonly style: QuaternionStyle;
    /** The reference is an orbit frame of a stand-in vehicle, so its relation to any other frame means nothing. */
    readonly lacksTrajectory?: boolean;
  };
  /** Where the header of bare numbers puts the scalar, if it says. */
  readonly namedOrder?: QuaternionStyle['order'];
  /** Of a table: how many rows were left out for zero, missing or unreadable values. */
  readonly emptyCount?: number;
  readonly isTimeScaleAssumed: boolean;
  /** Its times count from a zero that nothing dates. */
  readonly isUndated?: boolean;
  /** Of a table: the names of the columns that are neither its time nor its attitude. */
  readonly otherColumns?: readonly string[];
  readonly measured?: Readonly<Partial<Record<Measure, Measured>>>;
  readonly warnings: readonly string[];
}
