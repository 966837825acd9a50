#!/bin/sh
# Spreads a suite over a Slurm array, and joins the parts when all have ended.
# Usage, from the project's folder: sh slurm.sh PARTS path/to/shearproof.jar [options for validate]
set -eu
[ $# -ge 2 ] || { echo "Usage: sh slurm.sh PARTS JAR [options for validate]" >&2; exit 2; }
parts=$1
jar=$2
shift 2

# A new folder for each submission, so that a part which died is missing and not stale.
mkdir -p reports
work=$(mktemp -d reports/shard-XXXXXX)

cat > "$work/part.sh" <<'END'
#!/bin/sh
parts=$1 jar=$2 work=$3
shift 3
exec java -jar "$jar" validate --strict --shard "$SLURM_ARRAY_TASK_ID/$parts" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --out "$work/part-$SLURM_ARRAY_TASK_ID" "$@"
END
cat > "$work/merge.sh" <<'END'
#!/bin/sh
exec java -jar "$1" merge "$2"/part-*/ --out reports/latest
END

array=$(sbatch --parsable --array="1-$parts" --output="$work/%a.log" "$work/part.sh" "$parts" "$jar" "$work" "$@")
sbatch --dependency="afterany:${array%%;*}" --output="$work/merge.log" "$work/merge.sh" "$jar" "$work"
