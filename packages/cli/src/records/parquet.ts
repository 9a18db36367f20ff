import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { convert, typeOfColumn } from './parquet-types.js';

/** Of rows as JSON. A group of rows is held in memory until it is written. */
const GROUP_BYTES = 8 * 2 ** 20;

/** Writes a table as its rows come. */
export class ParquetTable {
  readonly #names: string[];
  readonly #sink: (bytes: Uint8Array) => void;
  readonly #bytes = new ByteWriter();
  readonly #writer: ParquetWriter;
  #rows: unknown[][] = [];
  #size = 0;

  constructor(names: string[], sink: (bytes: Uint8Array) => void) {
    this.#names = names;
    this.#sink = sink;
    const columns = names.flatMap((name) => typeOfColumn(name).schema(name));
    const schema = [{ name: 'root', num_children: names.length }, ...columns];
    this.#writer = new ParquetWriter({ writer: this.#bytes, schema });
  }

  /** Each line is a JSON list of the values of a row. */
  addRows(lines: Uint8Array): void {
    for (const line of new TextDecoder().decode(lines).split('\n').slice(0, -1)) {
      this.#rows.push(JSON.parse(line));
      this.#size += line.length;
      if (this.#size >= GROUP_BYTES) this.#writeGroup();
    }
  }

  finish(): void {
    if (this.#rows.length) this.#writeGroup();
    this.#writer.finish();
    this.#send();
  }

  #writeGroup(): void {
    const columnData = this.#names.map((name, index) => {
      const type = typeOfColumn(name);
      return { name, data: this.#rows.map((row) => convert(type, row[index])) };
    });
    this.#writer.write({ columnData, rowGroupSize: this.#rows.length });
    this.#send();
    this.#rows = [];
    this.#size = 0;
  }

  #send(): void {
    this.#sink(this.#bytes.getBytes().slice());
    this.#bytes.index = 0;
  }
}
