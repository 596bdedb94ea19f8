"""Tables that users upload and download: CSV and XLSX."""
