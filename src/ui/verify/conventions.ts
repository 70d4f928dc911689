import { useMemo } from 'react';
import { IDENTITY, type Quaternion } from '../../core/math/quaternion.ts';
import { ZERO } from '../../core/math/vector.ts';
import { type Outcome, outcomeOf } from '../../core/outcome.ts';
import { restToPosed } from '../../core/verify/attitude.ts';
import { type Convention, readConvention } from '../../core/verify/convention.ts';
import { modelAxes, physicalPointM } from '../../core/verify/model-axes.ts';
import { builtInFeatures, ownFeatures } from '../../core/verify/model-features.ts';
import type { ModelDraft } from '../../core/verify/model-setup.ts';
import { REFERENCE_CONVENTIONS, type ReferenceConvention } from '../../core/verify/references.ts';
import type { TileView } from '../../scene/verify/tiles.ts';
import { EXAMPLE, useVerify } from '../../state/verify/settings.ts';
import { useOwnModel } from './vehicle.ts';

export function fileReference({ nose, top, origin, metresPerUnit = 1 }: ModelDraft): ReferenceConvention {
  const axes = modelAxes(nose, top, false);
  return {
    ...axes.convention,
    originM: physicalPointM(axes, ZERO, origin, metresPerUnit),
    id: 'file',
    title: "The model file's axes",
    group: 'Your model',
    originText: "the file's own origin",
    remarks: [axes.sentence],
  };
}

export function useReferences(): readonly ReferenceConvention[] {
  const setup = useOwnModel()?.setup;
  return useMemo(() => (setup ? [fileReference(setup), ...REFERENCE_CONVENTIONS] : REFERENCE_CONVENTIONS), [setup]);
}

export function useReference(): ReferenceConvention {
  const wanted = useVerify((settings) => settings.reference);
  return useReferences().find(({ id }) => id === wanted) ?? REFERENCE_CONVENTIONS[0];
}

export function useFeatures() {
  const setup = useOwnModel()?.setup;
  const builtIn = useVerify((settings) => settings.builtIn);
  return useMemo(() => (setup ? ownFeatures(setup) : builtInFeatures(builtIn)), [setup, builtIn]);
}

export function useYours(): Outcome<Convention> {
  const features = useFeatures();
  const typed = useVerify((settings) => settings.yours);
  const name = useVerify((settings) => settings.yourName.trim().slice(0, 24) || EXAMPLE.yourName);
  const originM = useVerify((settings) => settings.yourOriginM);
  return useMemo(
    () => outcomeOf(() => readConvention(typed.text, { ...typed, name, originM, features })),
    [typed, name, originM, features],
  );
}

/** The axes that an attitude turns. Yours serve only if they are a right-handed orthonormal set. */
export function useBody(): Convention {
  const reference = useReference();
  const yours = useYours().value;
  return useVerify((settings) => settings.body) === 'yours' && yours && !yours.defect ? yours : reference;
}

/** The vehicle at an attitude, or moving through several, with the frame that they are measured from. */
export function attitudeView(body: Convention, attitudes: readonly Quaternion[]): TileView {
  const triad = { axes: body.axes, originM: ZERO };
  return {
    kind: 'attitude',
    isBlank: attitudes.length === 0,
    poses: (attitudes.length > 0 ? attitudes : [IDENTITY]).map((attitude) => restToPosed(body, attitude)),
    triads: [
      { ...triad, name: 'BODY' },
      { ...triad, name: 'REF', isReference: true, isFixed: true },
    ],
  };
}
