import { Download, FileJson, FileSpreadsheet } from 'lucide-react';
import { useMemo, useState } from 'react';
import { listOf, messageOf } from '../../core/format';
import { isProvenOptimal } from '../../core/methods/proof';
import { isWhatIf, whatIfSubject } from '../../core/whatif/posedProblem';
import { layoutOf } from '../../core/model/arrange';
import { limitsBrokenBy } from '../../core/model/limits';
import { formatMoney } from '../../core/model/units';
import { leadsWithPlans } from '../../core/plans/realPrices';
import { latexBlob } from '../../figures/export/latex/table';
import { csvBlob, separatorFor } from '../../io/export/csv';
import type { Result } from '../../io/export/layoutTables';
import { proofStatus, useAnswer, useAnswerIsStale } from '../../state/answer';
import { useDocument } from '../../state/document';
import { useGroupingToExport } from '../../state/grouping';
import { usePlans } from '../../state/plans';
import { useOwnArrangement } from '../../state/ownArrangement';
import { useRace } from '../../state/race';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Checkbox';
import { Dialog } from '../../ui/Dialog';
import { download, fileName } from '../../ui/download';
import { Hint, Note } from '../../ui/Note';
import { More } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { downloadDocument } from '../../widgets/downloadDocument';
import { ExportChoice } from '../../widgets/ExportChoice';
import { Slot } from '../../widgets/feature';
import { fitsCsv, fitsWorkbook, exportableTables, type ExportableTable } from './exportableTables';
import { printedTable } from './printedTable';

const LAYOUTS = [
  { value: 'best', label: 'Best layout' },
  { value: 'own', label: 'Your layout' },
] as const;

const FORMATS = [
  { value: 'csv', label: 'CSV' },
  { value: 'latex', label: 'LaTeX' },
] as const;

const SEPARATORS = [
  { value: 'comma', label: 'Commas (1.5,2)' },
  { value: 'semicolon', label: 'Semicolons (1,5;2)' },
] as const;

function useOwnResult(): Result | undefined {
  const arrangement = useOwnArrangement();
  return useMemo(() => {
    if (!arrangement) return undefined;
    const status =
      limitsBrokenBy(arrangement.problem, layoutOf(arrangement)).length > 0
        ? 'made by hand, breaks the limits'
        : 'made by hand';
    return { arrangement, status };
  }, [arrangement]);
}

export default function ExportDialog({ onClose }: { onClose: () => void }) {
  const document = useDocument();
  const answer = useAnswer();
  const own = useOwnResult();
  const grouping = useGroupingToExport();
  const { runs } = useRace();
  const plans = usePlans(leadsWithPlans);
  const [whose, setWhose] = useState<'best' | 'own'>('best');
  const [separator, setSeparator] = useState(separatorFor);
  const [format, setFormat] = useState<'csv' | 'latex'>('csv');
  const [isForJournal, setForJournal] = useState(false);
  const [isWriting, setWriting] = useState(false);
  const [fault, setFault] = useState<string>();

  const isWaiting = useAnswerIsStale() && whose === 'best';
  const best = {
    arrangement: answer.best,
    status: proofStatus(answer),
    lowerBound: answer.report?.lowerBound,
    plans: plans.list,
  };
  const layout =
    whose === 'own' && own ? { ...own, plans: plans.list && { ...plans.list, present: undefined } } : best;
  const tables = exportableTables(document, {
    layout,
    grouping,
    runs,
  });
  const leftOut = tables.filter((table) => !fitsWorkbook(table)).map(({ name }) => name.toLowerCase());

  async function saveAll() {
    if (isWriting) return;
    setWriting(true);
    setFault(undefined);
    try {
      const { saveWorkbook } = await import('./saveWorkbook');
      // Lets the button show that it is busy before the page is.
      await new Promise((resolve) => setTimeout(resolve, 50));
      await saveWorkbook(document.name, tables.filter(fitsWorkbook));
    } catch (error) {
      setFault(`The workbook could not be written: ${messageOf(error)}`);
    }
    setWriting(false);
  }

  const isLatex = format === 'latex';
  const fits = isLatex ? fitsWorkbook : fitsCsv;

  function saveOne({ name, build }: ExportableTable) {
    const blob = isLatex
      ? latexBlob([{ title: name, table: printedTable(build()) }], isForJournal ? 'journal' : 'plain')
      : csvBlob(build().rows, separator);
    download(fileName(`${document.name} ${name}`, isLatex ? 'tex' : 'csv'), blob);
  }

  return (
    <Dialog title="Export" size="medium" onClose={onClose}>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm text-muted">
        {own && <Segmented label="Layout to export" choices={LAYOUTS} value={whose} onChange={setWhose} />}
        {isWaiting
          ? 'Solving…'
          : `${own ? 'It' : `The best layout${isProvenOptimal(answer.report) ? '' : ' so far'}`} costs ${formatMoney(document.plant, layout.arrangement.cost, 2)}${isWhatIf(layout.arrangement.problem) ? ` at the what-if ${whatIfSubject(layout.arrangement.problem)}` : ''} (${layout.status}).`}
      </div>
      <div className="grid gap-2 sm:grid-cols-2">
        <ExportChoice icon={FileSpreadsheet} title="Excel workbook" disabled={isWaiting} onClick={saveAll}>
          {isWriting ? 'Writing…' : 'The plant and all its results; only the plant opens again'}
        </ExportChoice>
        <ExportChoice icon={FileJson} title="Cellwright document" onClick={downloadDocument}>
          All your work, as JSON to open again
        </ExportChoice>
        <Slot name="exportChoice" onClose={onClose} />
      </div>
      {fault && <Note isProblem>{fault}</Note>}
      {plans.status !== 'running' && plans.isMeasuring && (
        <Hint>Still measuring the plans. A file saved now lacks some travel and lead times.</Hint>
      )}
      {plans.status === 'running' && (
        <Hint>Still looking for plans. A file saved now has those found so far.</Hint>
      )}
      {leftOut.length > 0 && <Hint>At this size the workbook leaves out the {listOf(leftOut)}.</Hint>}
      <section className="flex flex-col gap-1">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h3 className="text-sm font-semibold">One table as</h3>
          <Segmented label="Format of a table" choices={FORMATS} value={format} onChange={setFormat} />
          {isLatex && (
            <Checkbox checked={isForJournal} onChange={setForJournal}>
              For a paper in two columns
            </Checkbox>
          )}
        </div>
        <ul className="-mx-2.5 grid sm:grid-cols-2">
          {tables.map((table) => (
            <li key={table.name}>
              <Button
                look="quiet"
                icon={Download}
                disabled={!fits(table) || (isWaiting && !table.isInput)}
                onClick={() => saveOne(table)}
                className="w-full justify-start! gap-2.5 py-1.5 text-left"
              >
                <span>
                  {table.name}{' '}
                  <span className="block text-xs text-muted">
                    {fits(table)
                      ? table.holds
                      : `Too large for ${isLatex ? 'a paper' : 'a spreadsheet'}: take Cells instead`}
                  </span>
                </span>
              </Button>
            </li>
          ))}
        </ul>
        {!isLatex && (
          <More>
            <Select
              label="Columns are separated by"
              choices={SEPARATORS}
              value={separator}
              onChange={setSeparator}
            />
            <Hint>
              Set from your browser’s language. If Excel puts a whole row in one column, choose the other.
            </Hint>
          </More>
        )}
      </section>
    </Dialog>
  );
}
