import { FileDown } from 'lucide-react';
import { useState } from 'react';
import { stemOf } from '../../core/formats/text.ts';
import type { PlacedShape } from '../../scene/verify/tiles.ts';
import { WEBGL_WORKS } from '../../scene/webgl.ts';
import { say, sayError } from '../../state/messages.ts';
import { EXAMPLE, useVerify } from '../../state/verify/settings.ts';
import { download } from '../kit/download.ts';
import { useReference, useYours } from './conventions.ts';
import { useFindings } from './findings.ts';
import { findingsAsSaid, readScreen } from './screen.ts';
import { useBuiltIn, useOwnModel } from './vehicle.ts';

export function ReportButton({ vehicle, vehicleTitle }: { vehicle?: PlacedShape; vehicleTitle: string }) {
  const [reference, { value: declared, error }, own] = [useReference(), useYours(), useOwnModel()];
  const [isBusy, setBusy] = useState(false);
  const builtIn = useBuiltIn();
  const write = async () => {
    const { task, sequence, byLetter, body, yours: typed } = useVerify.getState();
    // Under another task's finding, the example's axes would pass for the user's.
    const isExample = typed.text === EXAMPLE.yours.text && body !== 'yours';
    const yours = task !== 'compare' && isExample ? undefined : declared;
    const said = readScreen();
    const refuse = (why: string) => say('error', why, { key: 'report' });
    if (said.isWithheld) return refuse(`There is nothing to report yet. ${said.verdict}`);
    if (said.isPending) return refuse('The answer is still on its way. Save the report once it is shown.');
    const findings = task === 'compare' ? undefined : findingsAsSaid(said, useFindings.getState().findings);
    if (!findings && !yours) return refuse(`The report needs your axes. ${error ?? ''}`);
    const [{ reportHtml }, pictures] = await Promise.all([
      import('./report.ts'),
      WEBGL_WORKS && yours ? import('../../scene/verify/stills.ts') : undefined,
    ]);
    const axes = yours && {
      ...{ reference, yours, sequence, byLetter, builtIn },
      declared: typed.text,
      stills: (vehicle && pictures?.drawStills(vehicle, [yours, { ...reference, isReference: true }])) ?? [],
    };
    const html = reportHtml({
      ...{ vehicleTitle, findings, axes },
      setup: own?.setup,
      caveats: [...(findings ? [] : said.caveats), ...(own?.model.warnings ?? [])],
      date: new Date().toISOString().slice(0, 10),
    });
    const name = download(
      findings?.title ?? `${stemOf(vehicleTitle)} axes`,
      'html',
      new Blob([html], { type: 'text/html' }),
    );
    say('done', `Saved ${name}.`, { key: 'report' });
  };
  const run = () => {
    setBusy(true);
    write()
      .catch(sayError)
      .finally(() => setBusy(false));
  };
  return (
    <button
      type="button"
      className="button primary"
      aria-label="Save report"
      aria-busy={isBusy}
      onClick={isBusy ? undefined : run}
    >
      <FileDown />
      <span className="verify-wide">{isBusy ? 'Drawing…' : 'Save report'}</span>
    </button>
  );
}
