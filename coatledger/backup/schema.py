"""The tables as a given set of migrations left them, which need not be today's models."""

from collections.abc import Collection

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

from coatledger.backup.archive import BackupError

MigrationKey = tuple[str, str]

# Who is signed in, and who mistyped a password: of no use on a restored site.
TRANSIENT_APPS = {"axes", "sessions"}
# `migrate` fills these, so rows in them do not make a database used.
GENERATED_TABLES = {"auth_permission", "django_content_type"}


def applied_migrations() -> set[MigrationKey]:
    return set(MigrationLoader(connection).applied_migrations)


def models_after(migrations: Collection[MigrationKey]) -> dict[str, type[Model]]:
    """Every model by its table's name, many-to-many tables included."""
    loader = MigrationLoader(None)
    if unknown := sorted(set(migrations) - set(loader.graph.nodes)):
        raise BackupError(
            f"The data comes from a newer release (migration {'.'.join(unknown[0])}). "
            "Upgrade Coatledger first."
        )
    apps = loader.project_state(sorted(migrations)).apps
    return {
        model._meta.db_table: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy
    }


def lasting(models: dict[str, type[Model]]) -> dict[str, type[Model]]:
    return {
        table: model
        for table, model in models.items()
        if model._meta.app_label not in TRANSIENT_APPS
    }


def prepare_empty_database(migrations: set[MigrationKey]) -> None:
    """Bring a database that holds no records to exactly these migrations."""
    applied = applied_migrations()
    present = models_after(applied)
    for table, model in lasting(present).items():
        if table not in GENERATED_TABLES and model._base_manager.exists():
            raise BackupError(
                f"This database is in use (table {table} has rows). Restore into an empty one: "
                "point COATLEDGER_DATA at a new folder, or DATABASE_URL at a new database."
            )
    if not applied <= migrations:
        # Starting again is surer than running migrations backwards, which not all allow.
        with connection.schema_editor() as editor:
            for table in [*present, "django_migrations"]:
                editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})
    executor = MigrationExecutor(connection)
    steps = executor.migration_plan(executor.loader.graph.leaf_nodes())
    plan = [step for step in steps if (step[0].app_label, step[0].name) in migrations]
    executor.migrate([], plan=plan)
