"""The least that a close could do: read the entries, then hash and COPY as many results.

Run as a script with the bytes in a result's snapshot. It uses no Django and no engine.
"""

import os
import sys
from hashlib import sha256

import psycopg

READ = (
    "SELECT date, material_id, quantity, unit, method, controlled, batch, through, id"
    " FROM records_usage WHERE operation_id = %s ORDER BY date, id"
)
WRITE = (
    "COPY compliance_performancetest (facility_id, operation_id, sequence, period_start,"
    " period_end, created_at, standard, period, revision, reason, changed_by, causes,"
    ' engine_version, status, route, value, "limit", unit, symbols, findings, snapshot,'
    " previous_sha256, sha256) FROM STDIN"
)

snapshot, symbols = ("x" * int(size) for size in sys.argv[1:])
same = ("ga-2.33-daily", "day", 1, "", "", "", 1, "compliant", "average", "2.51267079012", "3.0")
same += ("lb/gal", symbols, "[]", snapshot)
with psycopg.connect(os.environ["DATABASE_URL"]) as connection:
    for line, facility in connection.execute("SELECT id, facility_id FROM facilities_operation"):
        days = dict.fromkeys(row[0] for row in connection.execute(READ, [line]).fetchall())
        head = ""
        with connection.cursor().copy(WRITE) as copy:
            for number, day in enumerate(days, 1):
                previous, head = (
                    head,
                    sha256(f"{head}{day}{snapshot}{symbols}".encode()).hexdigest(),
                )
                copy.write_row((facility, line, number, day, day, day, *same, previous, head))
        connection.commit()
