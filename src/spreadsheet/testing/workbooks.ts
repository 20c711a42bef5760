// Workbooks as other programs write them, and as nobody should.
import { deflateRawSync, gzipSync } from 'node:zlib';
import { packArchive } from '../workbook/archive';

/** `claimedSize` makes every part lie about how large it is. */
export function zip(parts: Record<string, string | Buffer>, claimedSize?: number) {
  const contents = Object.entries(parts).map(([name, content]) => [name, Buffer.from(content)] as const);
  const archive = Buffer.from(
    packArchive(contents.map(([name, content]) => [name, deflateRawSync(content)])),
  );
  let entry = archive.readUInt32LE(archive.length - 6);
  for (const [name, content] of contents) {
    archive.writeUInt16LE(8, entry + 10);
    // Node 20 has no other way to a CRC.
    gzipSync(content, { level: 1 })
      .subarray(-8, -4)
      .copy(archive, entry + 16);
    archive.writeUInt32LE(claimedSize ?? content.length, entry + 24);
    entry += 46 + name.length;
  }
  return archive;
}

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const xlsxParts = (rows: string) => ({
  '[Content_Types].xml': '<Types/>',
  '_rels/.rels': `<Relationships><Relationship Id="a" Type="${RELATION}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
  'xl/workbook.xml': '<workbook><sheets><sheet name="List" sheetId="1" r:id="a"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${RELATION}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
  'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
});

export const xlsx = (rows: string) => zip(xlsxParts(rows));

/** Text that starts with `<` is taken as the XML of cells. */
export const xlsxRow = (...cells: (string | number)[]) =>
  `<row>${cells
    .map((cell) => {
      if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
      return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
    })
    .join('')}</row>`;

export const odsParts = (rows: string) => ({
  mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
  'content.xml': `<office:document-content><office:body><office:spreadsheet><table:table table:name="List">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
});

export const ods = (rows: string) => zip(odsParts(rows));

export const odsRow = (cells: string[], attributes = '') =>
  `<table:table-row ${attributes}>${cells
    .map((cell) =>
      cell.startsWith('<')
        ? cell
        : `<table:table-cell office:value-type="string"><text:p>${cell}</text:p></table:table-cell>`,
    )
    .join('')}</table:table-row>`;
