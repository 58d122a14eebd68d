/** How many tasks of one weight a node runs at once. No tenant can take all the places, however slow its tasks are. */
export class Places {
  readonly #holders: string[] = [];

  constructor(
    private readonly total: number,
    private readonly perTenant: number,
  ) {}

  get isFull(): boolean {
    return this.#holders.length >= this.total;
  }

  get busyTenantIds(): string[] {
    return [...new Set(this.#holders)].filter((tenantId) => this.#isBusy(tenantId));
  }

  hasRoomFor(tenantId: string): boolean {
    return !this.isFull && !this.#isBusy(tenantId);
  }

  async hold<Result>(tenantId: string, work: () => Promise<Result>): Promise<Result> {
    this.#holders.push(tenantId);
    try {
      return await work();
    } finally {
      this.#holders.splice(this.#holders.indexOf(tenantId), 1);
    }
  }

  #isBusy(tenantId: string): boolean {
    return this.#holders.filter((holder) => holder === tenantId).length >= this.perTenant;
  }
}
