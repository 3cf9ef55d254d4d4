/** Union-find by size with path halving: nearly constant time a step (Tarjan and van Leeuwen, 1984). */
export class DisjointSets {
  /** A member's parent, or minus the set's size at its leader. */
  private readonly links: Int32Array;
  count: number;

  constructor(size: number) {
    this.links = new Int32Array(size).fill(-1);
    this.count = size;
  }

  leader(member: number): number {
    const { links } = this;
    for (let parent = links[member]; parent >= 0; parent = links[member]) {
      if (links[parent] < 0) return parent;
      member = links[member] = links[parent];
    }
    return member;
  }

  /** False if they were in one set already. */
  join(a: number, b: number): boolean {
    const { links } = this;
    const first = this.leader(a);
    const second = this.leader(b);
    if (first === second) return false;
    const larger = links[first] <= links[second] ? first : second;
    const smaller = first + second - larger;
    links[larger] += links[smaller];
    links[smaller] = larger;
    this.count--;
    return true;
  }

  /** Each member's set, numbered from 0 in order of first appearance. */
  numbered(): Int32Array {
    const numbers = new Int32Array(this.links.length).fill(-1);
    for (let member = 0, next = 0; member < numbers.length; member++) {
      const leader = this.leader(member);
      if (numbers[leader] < 0) numbers[leader] = next++;
      numbers[member] = numbers[leader];
    }
    return numbers;
  }

  /** The members of each set, in order of first appearance. */
  groups(): number[][] {
    const groups = Array.from({ length: this.count }, (): number[] => []);
    this.numbered().forEach((group, member) => groups[group].push(member));
    return groups;
  }
}
