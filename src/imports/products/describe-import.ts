import { counted } from '../../tenants/bulk.js';
import type { ProductImport } from './store/report.js';

export function describeImport(result: ProductImport): string {
  const { dryRun, waiting, productCount, createdProductCount, changedProductCount, withdrawnProductCount } = result;
  const withdrawn = withdrawnProductCount > 0 ? `, ${withdrawnProductCount} withdrawn` : '';
  const counts = `${counted(productCount, 'product')}: ${createdProductCount} new, ${changedProductCount} changed${withdrawn}`;
  return `${dryRun || waiting ? 'Would import' : 'Imported'} ${counts}.${waiting ? ' That waits for an admin.' : ''}`;
}
