import { formatNumber } from '../../core/format';
import type { Plant } from '../../core/model/plant';

export function PriceTable({ plant, className }: { plant: Plant; className: string }) {
  return (
    <table className={`table-fixed text-center tabular-nums ${className}`}>
      <tbody>
        {(['Machine', 'Price'] as const).map((name) => (
          <tr key={name} className="border-line first:border-b">
            <th scope="row" className="w-[4.8em] text-left font-normal text-muted">
              {name}
            </th>
            {plant.machines.map(({ id, label, price }) => (
              <td key={id}>{name === 'Price' ? formatNumber(price) : label}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
