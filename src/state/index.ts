export type { Prediction, PredictionOptions } from './client/prediction.js';
export { type View, type ViewOptions, viewWorld } from './client/view.js';
export { defineEntity, type Entity, type EntityType, type ValuesOf, type ViewedEntity } from './entity-type.js';
export { type Field, field } from './fields.js';
export type { ViewerOptions } from './server/viewer.js';
export { serveWorld, type World, type WorldOptions } from './server/world.js';
