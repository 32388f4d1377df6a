import type { AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';

export interface ChartState {
  /** Nested states are joined by dots. */
  readonly name: string;
  readonly isFinal: boolean;
}

export interface ChartEdge {
  readonly from: string;
  readonly to: string;
  /** The guard in words; empty where there is no choice. */
  readonly when: string;
}

/** A machine's states and transitions, in the order of its definition. */
export interface Statechart {
  readonly initial: string;
  readonly states: readonly ChartState[];
  readonly edges: readonly ChartEdge[];
}

/** `twoOrMoreWait` as `two or more wait`. */
export function nameInWords(name: string): string {
  return name.replace(
    /(?<=[a-z\d])[A-Z]|(?<=[a-z][A-Z])[A-Z](?=[a-z])/g,
    (capital) => ` ${capital.toLowerCase()}`,
  );
}

function guardInWords({ guard }: AnyTransitionDefinition, hasRivals: boolean): string {
  if (guard === undefined) return hasRivals ? 'otherwise' : '';
  if (typeof guard === 'string') return nameInWords(guard);
  return typeof guard === 'function' ? 'if its guard holds' : nameInWords(guard.type);
}

function descendants(node: AnyStateNode): AnyStateNode[] {
  return Object.values(node.states).flatMap((child) => [child, ...descendants(child)]);
}

// XState's own `toDirectedGraph` leaves out `always` transitions.
function edgesFrom(node: AnyStateNode): ChartEdge[] {
  const from = node.path.join('.');
  return [...node.transitions.values(), node.always ?? []].flatMap((choices) =>
    choices.flatMap((choice) =>
      (choice.target ?? [node]).map((target) => ({
        from,
        to: target.path.join('.'),
        when: guardInWords(choice, choices.length > 1),
      })),
    ),
  );
}

export function statechartOf({ root }: AnyStateMachine): Statechart {
  const nodes = descendants(root);
  return {
    initial: root.initial.target[0]?.path.join('.') ?? '',
    states: nodes.map((node) => ({ name: node.path.join('.'), isFinal: node.type === 'final' })),
    edges: nodes.flatMap(edgesFrom),
  };
}

/** Mermaid reads a numbered entity as that character, and never as syntax. */
function mermaidText(text: string): string {
  return text.replace(/[^\p{L}\p{N} .-]/gu, (character) => `#${character.codePointAt(0)};`);
}

const PLAIN_NAME =
  /^(?!(?:state|note|class|classDef|style|scale|direction|default|click|href|hide|end|as)$)[a-z]+$/i;

/** A state whose name Mermaid might misread gets an id of ours, and its name as a label. */
export function toMermaid({ initial, states, edges }: Statechart): string[] {
  const idOf = (name: string): string =>
    PLAIN_NAME.test(name) ? name : `_${states.findIndex((state) => state.name === name)}`;
  const body = [
    ...states
      .filter(({ name }) => idOf(name) !== name)
      .map(({ name }) => `state "${mermaidText(name)}" as ${idOf(name)}`),
    ...(initial === '' ? [] : [`[*] --> ${idOf(initial)}`]),
    ...edges.map(
      ({ from, to, when }) => `${idOf(from)} --> ${idOf(to)}${when && `: ${mermaidText(when)}`}`,
    ),
    ...states.filter(({ isFinal }) => isFinal).map(({ name }) => `${idOf(name)} --> [*]`),
  ];
  return ['stateDiagram-v2', ...body.map((line) => `  ${line}`)];
}
