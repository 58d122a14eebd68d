import { getDirectiveValues, isIntrospectionType, isObjectType } from 'graphql';

const GROUPS = { STAFF: ['ADMIN', 'ANALYST'], TENANT: ['ADMIN', 'ANALYST', 'ADVERTISER', 'PUBLISHER'] };

/** Every field of a schema's own object types, with the roles that its `@allow` names. */
export const fieldsIn = (schema) =>
  Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !isIntrospectionType(type))
    .flatMap((parent) =>
      Object.values(parent.getFields()).map((field) => ({
        ...field,
        parent,
        id: `${parent.name}.${field.name}`,
        roles:
          getDirectiveValues(schema.getDirective('allow'), field.astNode)?.to.flatMap((name) => GROUPS[name] ?? name) ??
          [],
      })),
    );
