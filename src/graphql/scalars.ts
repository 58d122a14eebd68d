import { GraphQLError, GraphQLScalarType, Kind, type ValueNode } from 'graphql';
import { formatMillionths } from '../core/decimal.js';

/**
 * A scalar checks only the kind of its input. The domains check the value, so that a bad one gets the same error with
 * the same path, whether it came as a literal or in a variable.
 */
function scalar<Output>(name: string, takesNumbers: boolean, serialize: (value: Output) => string) {
  const refuse = (): never => {
    throw new GraphQLError(`${name} is a string${takesNumbers ? ' or a number' : ''}.`);
  };
  return new GraphQLScalarType({
    name,
    serialize: (value) => serialize(value as Output),
    parseValue: (value) =>
      typeof value === 'string' || (takesNumbers && typeof value === 'number') ? value : refuse(),
    // A literal number is read from its text, so it never passes through a float.
    parseLiteral: (node: ValueNode) =>
      node.kind === Kind.STRING || (takesNumbers && (node.kind === Kind.INT || node.kind === Kind.FLOAT))
        ? node.value
        : refuse(),
  });
}

export const scalars = {
  Money: scalar('Money', true, formatMillionths),
  Decimal: scalar('Decimal', true, (value: string) => value),
  Date: scalar('Date', false, (day: string) => day),
  DateTime: scalar('DateTime', false, (moment: Date) => moment.toISOString()),
};
