/** Everything that makes an exercise what it is. */
export function asText({ problem: { plant, weights }, optimum }) {
  const routes = plant.parts.map(
    ({ label, needs }) => label + needs.map((machine) => plant.machines[machine].label).join(''),
  );
  const prices = plant.machines.map(({ price }) => price);
  return `${routes.join(' ')}; prices ${prices.join(' ')}; α ${weights.alpha} β ${weights.beta}; optimum ${optimum.cost}`;
}
