import { capitalise } from '../../core/format';
import { letterLabel } from '../../core/model/plant';
import { DETAILS, ROLES, type Kind, type Role } from '../../io/import/reading';
import type { ChoiceProps } from './ChoiceControls';

/** The roles that make no sense in each form. */
const UNFIT: Partial<Record<Kind, readonly Role[]>> = {
  pairs: ['route'],
  routes: ['step', 'price', 'owned', 'hours', 'shared', 'alternative', 'used'],
  details: ['route', 'alternative', 'used'],
};

/** The roles that several columns may have, one for each step. */
const REPEATED: Partial<Record<Kind, readonly Role[]>> = {
  routes: ['machine', 'time', 'setup'],
  details: ['time', 'setup'],
};

/** Every other column keeps what it shows, but one that had the new role takes over the old one. */
function withRole(roles: readonly Role[], column: number, role: Role, form: Kind): Role[] {
  const isSingle = role !== 'ignore' && !REPEATED[form]?.includes(role);
  const isName = (one: Role) => one === 'part' || one === 'machine';
  return roles.map((own, at) => {
    if (at === column) return role;
    if (isSingle && own === role) return roles[column]!;
    // Details are about parts or machines, and a route stands in one cell or in several.
    const isRival =
      form === DETAILS ? isName(own) && isName(role) : [own, role].sort().join() === 'machine,route';
    return isRival ? 'ignore' : own;
  });
}

export function RoleSelect({ file, choices, onChange, column }: ChoiceProps & { column: number }) {
  const form = choices.form ?? file.kind;
  const roles = file.roles!.map((role, at) => choices.columns?.[at]?.role ?? role);
  function change(role: Role) {
    const kind = form ?? (role === 'route' ? 'routes' : 'pairs');
    const columns = withRole(roles, column, role, kind).map((role, column) => ({ role, column }));
    onChange({ ...choices, form: kind, rowAxis: undefined, columns, sheet: file.excerpt!.name });
  }
  return (
    <select
      aria-label={`Role of column ${letterLabel(column)}`}
      value={roles[column] ?? 'ignore'}
      onChange={({ target }) => change(target.value as Role)}
      className={`mb-1 block h-7 w-full min-w-20 cursor-pointer rounded-md border bg-paper px-1 text-xs pointer-coarse:h-9 pointer-coarse:min-w-26 pointer-coarse:text-[16px] ${roles[column] === 'ignore' ? 'border-edge' : 'border-accent font-semibold text-ink'}`}
    >
      {ROLES.filter((role) => !form || !UNFIT[form]?.includes(role)).map((role) => (
        <option key={role} value={role}>
          {capitalise(role)}
        </option>
      ))}
    </select>
  );
}
